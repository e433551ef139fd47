import type { Helper } from "@/components/form/tool-fields";

export const TAX_HELPER: Helper = {
  label: "Find your federal rate",
  load: () => import("./bracket-helper"),
};

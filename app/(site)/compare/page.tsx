import { Compare } from "@/components/tools/compare/compare";
import { toolPage } from "@/components/tools/tool-page";
import { compareTool } from "@/lib/tools/compare/tool";

const page = toolPage(compareTool, Compare);

export const generateMetadata = page.generateMetadata;
export default page.Page;

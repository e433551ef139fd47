import { Goal } from "@/components/tools/goal/goal";
import { toolPage } from "@/components/tools/tool-page";
import { goalTool } from "@/lib/tools/goal/tool";

const page = toolPage(goalTool, Goal);

export const generateMetadata = page.generateMetadata;
export default page.Page;

import { Goal } from "@/components/goal/goal";
import { toolPage } from "@/components/site/tool-page";
import { goalTool } from "@/lib/tools/goal";

const page = toolPage(goalTool, Goal);

export const generateMetadata = page.generateMetadata;
export default page.Page;

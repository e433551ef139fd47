import { Compare } from "@/components/compare/compare";
import { toolPage } from "@/components/site/tool-page";
import { compareTool } from "@/lib/tools/compare";

const page = toolPage(compareTool, Compare);

export const generateMetadata = page.generateMetadata;
export default page.Page;

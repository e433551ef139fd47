import { Ladder } from "@/components/ladder/ladder";
import { toolPage } from "@/components/site/tool-page";
import { ladderTool } from "@/lib/tools/ladder";

const page = toolPage(ladderTool, Ladder);

export const generateMetadata = page.generateMetadata;
export default page.Page;

import { Ladder } from "@/components/tools/ladder/ladder";
import { toolPage } from "@/components/tools/tool-page";
import { ladderTool } from "@/lib/tools/ladder/tool";

const page = toolPage(ladderTool, Ladder);

export const generateMetadata = page.generateMetadata;
export default page.Page;

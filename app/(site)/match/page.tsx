import { Match } from "@/components/tools/match/match";
import { toolPage } from "@/components/tools/tool-page";
import { matchTool } from "@/lib/tools/match/tool";

const page = toolPage(matchTool, Match);

export const generateMetadata = page.generateMetadata;
export default page.Page;

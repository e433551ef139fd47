import { Match } from "@/components/match/match";
import { toolPage } from "@/components/site/tool-page";
import { matchTool } from "@/lib/tools/match";

const page = toolPage(matchTool, Match);

export const generateMetadata = page.generateMetadata;
export default page.Page;

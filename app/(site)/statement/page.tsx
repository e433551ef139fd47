import { StatementCheck } from "@/components/tools/statement/statement";
import { toolPage } from "@/components/tools/tool-page";
import { statementTool } from "@/lib/tools/statement/tool";

const page = toolPage(statementTool, StatementCheck);

export const generateMetadata = page.generateMetadata;
export default page.Page;

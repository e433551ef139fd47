import { Brokered } from "@/components/tools/brokered/brokered";
import { toolPage } from "@/components/tools/tool-page";
import { brokeredTool } from "@/lib/tools/brokered/tool";

const page = toolPage(brokeredTool, Brokered);

export const generateMetadata = page.generateMetadata;
export default page.Page;

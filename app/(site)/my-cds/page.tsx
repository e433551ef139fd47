import type { Metadata } from "next";
import type { ReactElement } from "react";
import { loadDocument } from "@/components/article/document";
import { documentMetadata } from "@/components/article/document-metadata";
import { MyCds } from "@/components/tools/my-cds/my-cds";
import { ToolFrame } from "@/components/tools/tool-page";
import "../../styles/my-cds.css";

const ID = "tools/my-cds";

export function generateMetadata(): Promise<Metadata> {
  return documentMetadata(ID);
}

export default async function Page(): Promise<ReactElement> {
  return (
    <ToolFrame document={await loadDocument(ID)}>
      <MyCds />
    </ToolFrame>
  );
}

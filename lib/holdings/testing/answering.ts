import { strToU8 } from "fflate";
import { openFile, readTables, type OpenReading } from "../import/read";

/** Reads a file on December 19, 2026, and gives each question in turn the answer that has these words. */
export async function readAnswering(
  file: string | Uint8Array,
  ...labels: string[]
): Promise<OpenReading> {
  const tables = await openFile(typeof file === "string" ? strToU8(file) : file);
  if (typeof tables === "string") throw new Error(tables);
  const answers: Record<string, string> = {};
  const reading = (): OpenReading =>
    readTables(
      tables.map((table) => ({ ...table, answers })),
      "2026-12-19",
    );
  for (const words of labels) {
    const question = reading()
      .questions.flat()
      .find(({ id, isSettled }) => !isSettled && !(id in answers));
    const choice = question?.choices.find(({ label }) => label.includes(words));
    if (!question || !choice) throw new Error(`No answer has “${words}”: ${question?.message}`);
    answers[question.id] = choice.value;
  }
  return reading();
}

"use client";

import type { ReactElement } from "react";
import { nextWeekday } from "@/lib/cd/dates";
import type { BrokeredResult } from "@/lib/cd/market/brokered";
import { money, numericDate, percent, shortDate, yieldPercent } from "@/lib/format";
import type { Texts } from "@/lib/query/fields";
import { SETTLES } from "@/lib/tools/brokered/fields";
import { brokeredTool } from "@/lib/tools/brokered/tool";
import type { FormState } from "../../form/form-state";
import { Workbench, type View, type ViewProps, type WorkbenchProps } from "../../form/workbench";
import { Figures } from "../../ui/figures";
import { LongTable } from "../../ui/long-table";
import { today } from "@/lib/today";
import { PriceChart } from "./price-chart";

type Props = ViewProps<BrokeredResult>;

function Answer({ result }: Props): ReactElement {
  const { trade, price, principal, accrued, held, called, yieldToWorst } = result;
  return (
    <>
      <Figures
        of={{
          [`Priced at ${price.toFixed(3)}`]: money(principal),
          "Accrued interest": money(accrued),
          Commission: trade.commission.gt(0) && money(trade.commission),
          "Yield to maturity": percent(held.brokerYield, 3),
          "Yield to call": called && percent(called.brokerYield, 3),
          "Yield to worst": called && percent(yieldToWorst, 3),
          "APY if not called": called && held.apy && yieldPercent(held.apy),
          "APY if called": called?.apy && yieldPercent(called.apy),
        }}
      />
      <PriceChart result={result} />
    </>
  );
}

function Payments({ result: { held, trade } }: Props): ReactElement {
  return (
    <section>
      <h2>Every payment to come</h2>
      <div className="columns">
        <LongTable
          caption={trade.callable ? "If it is not called" : "Up to maturity"}
          rows={held.payments}
          columns={[
            { head: "Date", cell: ({ date }) => shortDate(date) },
            { head: "Interest", cell: ({ interest }) => money(interest) },
            {
              head: "Face value",
              cell: (payment) => payment === held.payments.at(-1) && money(trade.face),
            },
            { head: "Paid to you", cell: ({ amount }) => money(amount) },
          ]}
        />
      </div>
    </section>
  );
}

const view: View<BrokeredResult> = {
  Answer,
  Details: Payments,
  formWidth: "half",
};

/** Filled in, in view, at the first edit. Holidays are not known. */
function settleNextWeekday(_: Texts, { edited, controls }: FormState<unknown, unknown>): Texts {
  return edited || controls[SETTLES.name]
    ? {}
    : { [SETTLES.name]: numericDate(nextWeekday(today())) };
}

export function Brokered(props: WorkbenchProps): ReactElement {
  return <Workbench tool={brokeredTool} view={view} {...props} alsoChange={settleNextWeekday} />;
}

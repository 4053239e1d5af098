import { messages } from "../../../locales";
import { Card } from "../../../ui";
import { homeAnswer } from "../answer";
import { isPurchase } from "../verdict/reading";
import { boundSentence } from "./bound";
import { EnergyChart, EnergyFigures, energyBasis } from "./energy";
import { FirstSteps } from "./first-steps";
import { boundAnswer, followUp, tippingAnswer } from "./follow-ups";
import { Late } from "./late";
import { limits } from "./limits";
import { CashFlowChart, GainChart, PurchaseTimingChart } from "./money-charts";
import { TippingPoints } from "./tipping-points";
import { tornadoRequest } from "./tornado-request";
import { type HomeTornado, WhatMatters } from "./what-matters";
import { Why } from "./why";
import "./details.css";

const text = messages({
  en: {
    tipping: "What would change the advice?",
    why: "Why? Where the gain comes from",
    money: "When does it pay, and how surely?",
    better: "Could you do better?",
    matters: "What matters most for my house?",
    energy: "Energy and climate",
    more: "More on limits and sources",
  },
  de: {
    tipping: "Wann fiele der Rat anders aus?",
    why: "Warum? Woher der Vorteil kommt",
    money: "Wann rechnet es sich, und wie sicher?",
    better: "Geht es noch besser?",
    matters: "Worauf kommt es bei meinem Haus an?",
    energy: "Energie und Klima",
    more: "Mehr zu Grenzen und Quellen",
  },
});

const tornadoAnswer = followUp<HomeTornado>(tornadoRequest);

/** Everything that explains the plan. */
export function Details() {
  const t = text();
  const result = homeAnswer.result.value;
  if (result === null) return null;
  const choices = Object.values(result.advice).filter(isPurchase).length;
  return (
    <>
      {choices > 0 && (
        <>
          <Card title={t.tipping}>
            <Late answer={tippingAnswer} room={`calc(${choices} * var(--tipping-row))`} testId="tipping-points">
              {(tipped) => <TippingPoints result={tipped} />}
            </Late>
          </Card>
          <Card title={t.why}>
            <Why result={result} />
          </Card>
          <Card title={t.money}>
            <PurchaseTimingChart result={result} />
            <CashFlowChart result={result} />
            <GainChart result={result} />
          </Card>
          <Card title={t.better}>
            <Late answer={boundAnswer} room="var(--bound-room)" testId="bound">
              {(bounded) => <p>{boundSentence(bounded)}</p>}
            </Late>
            <FirstSteps result={result} />
          </Card>
          <Card title={t.matters}>
            <Late answer={tornadoAnswer} room="28rem" testId="what-matters">
              {(tornado) => <WhatMatters result={result} tornado={tornado} />}
            </Late>
          </Card>
        </>
      )}
      <Card title={t.energy}>
        <p class="muted">{energyBasis(result)}</p>
        <EnergyFigures result={result} />
        <EnergyChart result={result} />
      </Card>
      <Card title={limits().title}>
        <p>
          {limits().body} <a href="#/about">{t.more}</a>
        </p>
      </Card>
    </>
  );
}

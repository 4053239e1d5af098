import type { JSX } from "preact";
import { formatNumber, inLanguage } from "../../../locales";
import { Card, Fold } from "../../../ui";
import { Part } from "../shared/contents";
import { hasMorePaths, useStudy } from "../shared/study";
import { SubjectChoice } from "../shared/study-frame";
import { Tabs } from "../shared/tabs";
import { MorrisPanel, RangesPanel, TornadoPanel } from "./rankings";
import { type ReadyMade, ReadyMadeView } from "./ready-made";
import { ScenariosPanel } from "./scenarios";
import type { Settings } from "./settings";
import { SweepPanel } from "./sweep";
import { text } from "./text";

function Basis(): JSX.Element {
  const t = text();
  const { answer, whatIfPaths } = useStudy();
  const capped = hasMorePaths(answer.answered.value ?? {}, whatIfPaths);
  return <p class="muted small">{`${t.basis} ${capped ? t.fewerPaths(formatNumber(whatIfPaths)) : ""}`}</p>;
}

/** The paper's own what-ifs, and then those that work on any input. */
export function WhatIfs({ fromPaper, settings }: { fromPaper: readonly ReadyMade[]; settings: Settings }): JSX.Element {
  const t = text();
  return (
    <Part name="whatIfs">
      <Card title={t.paperTitle} testId="paper-what-ifs">
        <Basis />
        <SubjectChoice />
        <Tabs
          label={t.question}
          tabs={fromPaper.map((one) => ({ label: inLanguage(one.label), content: <ReadyMadeView {...one} /> }))}
        />
      </Card>
      <Card title={t.ownTitle} testId="own-what-ifs">
        <Fold title={t.open}>
          <SubjectChoice />
          <Tabs
            label={t.question}
            tabs={[
              { label: t.kinds.sweep, content: <SweepPanel sweep={settings.sweep} /> },
              { label: t.kinds.tornado, content: <TornadoPanel ranges={settings.ranges} /> },
              { label: t.kinds.morris, content: <MorrisPanel ranges={settings.ranges} /> },
              { label: t.kinds.ranges, content: <RangesPanel ranges={settings.ranges} /> },
              { label: t.kinds.scenarios, content: <ScenariosPanel scenarios={settings.scenarios} /> },
            ]}
          />
        </Fold>
      </Card>
    </Part>
  );
}

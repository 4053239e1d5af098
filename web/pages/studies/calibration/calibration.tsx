import type { ComponentType, JSX } from "preact";
import { Card, Fold } from "../../../ui";
import { Part } from "../shared/contents";
import { Tabs } from "../shared/tabs";
import { ExperienceTool, LearningRangeTool } from "./learning-tools";
import { SeriesTool } from "./series-tool";
import { SizeTool } from "./size-tool";
import { text } from "./text";

type Tools = Partial<Record<keyof ReturnType<typeof text>["tools"], ComponentType>>;

export const TIMING_TOOLS: Tools = {
  series: SeriesTool,
  experience: ExperienceTool,
  learningRange: LearningRangeTool,
  sizes: SizeTool,
};

export function Calibration({ tools }: { tools: Tools }): JSX.Element {
  const t = text();
  const tabs = Object.entries(tools).map(([name, Tool]) => ({
    label: t.tools[name as keyof Tools],
    content: <Tool />,
  }));
  return (
    <Part name="data">
      <Card title={t.title} testId="calibration">
        <Fold title={t.open}>
          <Tabs label={t.tool} tabs={tabs} keepOpened />
        </Fold>
      </Card>
    </Part>
  );
}

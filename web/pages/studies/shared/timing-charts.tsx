/** The charts that the three studies of timing have in common. */
import type { ComponentChildren, JSX } from "preact";
import { DistributionChart } from "../../../charts/distribution-chart";
import { FanChart } from "../../../charts/fan-chart";
import { type Timing, TimingChart } from "../../../charts/timing-chart";
import type { Distribution, Fan } from "../../../engine/types";
import { formatNumber, formatPercent, messages } from "../../../locales";
import { Card } from "../../../ui";
import { colorOf, nameOf } from "./names";
import { useStudy } from "./study";
import { terms, yearsAxis } from "./terms";
import { axisIn, factorUnit, formatIn, moneyIn, unitsIn } from "./units";

const text = messages({
  en: {
    likeliest: (year: string, chance: string) => `Year ${year} is the likeliest date to invest, at ${chance}`,
    today: "Today is the date to invest",
    mostlyNever: (chance: string) => `In ${chance} of futures the investment is never made`,
    loss: (now: string, later: string, rule: string) =>
      `The chance of a loss is ${now} when investing now, and ${later} ${rule}`,
    zero: "Never investing gives exactly 0.",
    prices: "Prices and costs",
    fan: (name: string, year: string, low: string, high: string) =>
      `${name}: probably ${low} to ${high} in year ${year}`,
    certain: (name: string, year: string, value: string) => `${name}: ${value} in year ${year}, taken as certain`,
  },
  de: {
    likeliest: (year, chance) => `Am wahrscheinlichsten wird im Jahr ${year} investiert, mit ${chance}`,
    today: "Investiert wird heute",
    mostlyNever: (chance) => `In ${chance} der Fälle wird nie investiert`,
    loss: (now, later, rule) => `Das Verlustrisiko beträgt ${now} bei sofortiger Investition und ${later} ${rule}`,
    zero: "Wer nie investiert, landet bei genau 0.",
    prices: "Preise und Kosten",
    fan: (name, year, low, high) => `${name}: im Jahr ${year} wahrscheinlich ${low} bis ${high}`,
    certain: (name, year, value) => `${name}: ${value} im Jahr ${year}, als sicher angenommen`,
  },
});

/** The title speaks of the first series. */
export function InvestmentTiming({ dates, series }: { dates: number[]; series: [Timing, ...Timing[]] }): JSX.Element {
  const t = text();
  const [{ shares, never = 0, label }] = series;
  const peak = Math.max(...shares);
  const year = dates[shares.indexOf(peak)] ?? 0;
  const dated = year === 0 ? t.today : t.likeliest(formatNumber(year, 2), formatPercent(peak));
  const finding = never > 0.5 ? t.mostlyNever(formatPercent(never)) : dated;
  const title = series.length > 1 ? `${label}: ${finding}` : finding;
  return (
    <TimingChart title={title} name="timing" testId="chart-timing" x={yearsAxis()} dates={dates} series={series} />
  );
}

interface NowOrLaterProps {
  now: Distribution;
  later: Distribution;
  /** The later choice's name in the legend, and how it ends the title. */
  label: string;
  phrase: string;
}

export function NowOrLater({ now, later, label, phrase }: NowOrLaterProps): JSX.Element {
  const t = text();
  return (
    <DistributionChart
      title={t.loss(formatPercent(now.loss_probability), formatPercent(later.loss_probability), phrase)}
      caption={later.histogram.zero_share > 0 && t.zero}
      name="npv-distribution"
      testId="chart-npv"
      x={moneyIn(useStudy().currency).axis(terms().npv)}
      series={[
        { label: terms().investNow, color: "var(--now)", distribution: now },
        { label, color: "var(--wait)", distribution: later },
      ]}
    />
  );
}

/** A fan for each price and cost that moves. */
export function PriceFans({
  fans,
  children,
}: {
  fans: Record<string, Fan>;
  children?: ComponentChildren;
}): JSX.Element {
  const t = text();
  const { currency, answer } = useStudy();
  const moving = Object.entries(fans).filter(([, { p05, p95 }]) => new Set([...p05, ...p95]).size > 1);
  return (
    <Card title={t.prices}>
      <div class="study-charts">
        {children}
        {moving.map(([factor, fan], index) => {
          const unit = unitsIn(currency)[factorUnit(answer.answered.value, factor)];
          const [name, year] = [nameOf(factor), formatNumber(fan.years.at(-1) ?? 0)];
          const low = formatIn({ ...unit, symbol: "" }, fan.p05.at(-1) ?? 0, 2);
          const high = formatIn(unit, fan.p95.at(-1) ?? 0, 2);
          return (
            <FanChart
              key={factor}
              title={fan.p05.at(-1) === fan.p95.at(-1) ? t.certain(name, year, high) : t.fan(name, year, low, high)}
              name={`fan-${factor}`}
              x={yearsAxis()}
              y={axisIn(name, unit)}
              years={fan.years}
              band={fan}
              color={colorOf(factor, index)}
              height={210}
            />
          );
        })}
      </div>
    </Card>
  );
}

/** The charts that the three studies of timing have in common. */
import type { ComponentChildren, JSX } from "preact";
import { DistributionChart } from "../../../charts/distribution-chart";
import { FanChart } from "../../../charts/fan-chart";
import { LineChart } from "../../../charts/line-chart";
import { TimingChart } from "../../../charts/timing-chart";
import type { Distribution, Fan, TimingResult } from "../../../engine/types";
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

interface TimingProps {
  name: string;
  dates: number[];
  shares: number[];
  never: number;
}

export function InvestmentTiming({ name, dates, shares, never }: TimingProps): JSX.Element {
  const t = text();
  const peak = Math.max(...shares);
  const year = dates[shares.indexOf(peak)] ?? 0;
  const dated = year === 0 ? t.today : t.likeliest(formatNumber(year, 2), formatPercent(peak));
  return (
    <TimingChart
      title={never > 0.5 ? t.mostlyNever(formatPercent(never)) : dated}
      name="timing"
      testId="chart-timing"
      x={yearsAxis()}
      dates={dates}
      series={[{ label: nameOf(name), color: "var(--wait)", shares, never }]}
    />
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

interface FanProps {
  factor: string;
  fan: Fan;
  color: string;
  lastDate: number;
}

function FactorChart({ factor, fan, color, lastDate }: FanProps): JSX.Element {
  const t = text();
  const { currency, answer } = useStudy();
  const kind = factorUnit(answer.answered.value, factor);
  const unit = unitsIn(currency)[kind];
  // What equipment costs after the last chance to buy it does not matter.
  const years = fan.years.filter((year) => kind === "price" || lastDate === 0 || year <= lastDate);
  const cut = (key: keyof Fan): number[] => fan[key].slice(0, years.length);
  const band = {
    p05: cut("p05"),
    p25: cut("p25"),
    p50: cut("p50"),
    p75: cut("p75"),
    p95: cut("p95"),
    mean: cut("mean"),
  };
  const [name, year] = [nameOf(factor), formatNumber(years.at(-1) ?? 0)];
  const [low = 0, high = 0] = [band.p05.at(-1), band.p95.at(-1)];
  const common = { name: `fan-${factor}`, x: yearsAxis(), y: axisIn(name, unit), height: 210 };
  if (low === high) {
    const series = [{ label: name, color, x: years, y: band.mean }];
    return <LineChart {...common} title={t.certain(name, year, formatIn(unit, high, 2))} series={series} />;
  }
  const title = t.fan(name, year, formatIn({ ...unit, symbol: "" }, low, 2), formatIn(unit, high, 2));
  return <FanChart {...common} title={title} years={years} band={band} color={color} />;
}

/** A chart for each price and cost that moves. */
export function PriceFans({
  result,
  children,
}: {
  result: TimingResult<string>;
  children?: ComponentChildren;
}): JSX.Element {
  const moving = Object.entries(result.fans).filter(([, { p05, p95 }]) => new Set([...p05, ...p95]).size > 1);
  return (
    <Card title={text().prices}>
      <div class="study-charts">
        {children}
        {moving.map(([factor, fan], index) => (
          <FactorChart
            key={factor}
            factor={factor}
            fan={fan}
            color={colorOf(factor, index)}
            lastDate={result.dates.at(-1) ?? 0}
          />
        ))}
      </div>
    </Card>
  );
}

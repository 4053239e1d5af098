// Where a reading goes in a `home` request. The page and scripts/inspect both go through here.
import type { Json, JsonObject } from "../engine/types";
import { getAt } from "../state/pointer";
import type { MeterReading, WeatherReading } from "./reading";

export type HomeReading = MeterReading | WeatherReading;

export interface RequestPart {
  pointer: string;
  value: Json;
  /** Series from the file, as opposed to plain inputs that it also fills in. */
  isUpload: boolean;
}

export const loadPointer = "/home/load";
export const weatherPointer = "/home/weather";
export const seriesPointer = (roof: number): string => `/home/roofs/${roof}/series`;

/** A home that says nothing of roofs has one. */
export function roofsOf(request: JsonObject): Json[] {
  const roofs = getAt(request, "/home/roofs");
  return Array.isArray(roofs) ? roofs : [{}];
}

/** A yield file's temperatures make a weather that has no sunlight, and so serves only roofs with a series. */
export const lacksSunlight = (request: JsonObject): boolean =>
  getAt(request, `${weatherPointer}/global_w_m2`) === undefined;

export function requestParts(reading: HomeReading, request: JsonObject, roof = 0): RequestPart[] {
  const upload = (pointer: string, value: object): RequestPart => ({ pointer, value: value as Json, isUpload: true });
  if (reading.kind === "meter") return [upload(loadPointer, reading.load)];
  if (!reading.roof) return [upload(weatherPointer, reading.weather)];
  const { series, kwp, tilt, facing } = reading.roof;
  const at = `/home/roofs/${roof}`;
  // PVGIS is usually asked about 1 kWp, which is not the size of the roof.
  const size = kwp !== 1 && getAt(request, `${at}/kwp`) === undefined ? kwp : undefined;
  const inputs = Object.entries({ kwp: size, tilt, facing }).flatMap(([name, value]) =>
    value === undefined ? [] : [{ pointer: `${at}/${name}`, value, isUpload: false }],
  );
  const coversAll = roofsOf(request).every(
    (_, index) => index === roof || getAt(request, seriesPointer(index)) !== undefined,
  );
  const weather = coversAll && lacksSunlight(request) ? [upload(weatherPointer, reading.weather)] : [];
  return [...inputs, upload(seriesPointer(roof), series), ...weather];
}

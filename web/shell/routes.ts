import type { ComponentType } from "preact";
import { HomePage } from "../pages/home/home-page";
import { lazy } from "../ui";

export interface PageProps {
  /** What follows the route's path and a slash: `hub` in `#/studies/hub`. */
  rest: string;
}

/** By the first step of the address. These addresses are public: they stay for ever. */
export const routes: Record<string, ComponentType<PageProps>> = {
  "": HomePage,
  homes: lazy(async () => (await import("../pages/homes/homes-page")).HomesPage),
  link: lazy(async () => (await import("../pages/homes/link-page")).LinkPage),
  studies: lazy(async () => (await import("../pages/studies/studies-page")).StudiesPage),
  report: lazy(async () => (await import("../report/report-page")).ReportPage),
  about: lazy(async () => (await import("../pages/about/about-page")).AboutPage),
};

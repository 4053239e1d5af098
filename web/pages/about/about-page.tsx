import { text } from "./text";

export function AboutPage() {
  const t = text();
  return (
    <article class="prose">
      <h1>{t.title}</h1>
      <p class="lead">{t.lead}</p>
      {t.sections.map(({ title, points }) => (
        <section key={title} class="stack">
          <h2>{title}</h2>
          <ul>
            {points.map((point) => (
              <li key={point}>{point}</li>
            ))}
          </ul>
        </section>
      ))}
      <p class="row">
        <a class="button" href="./licences.txt">
          {t.licences}
        </a>
        <a class="button" href="#/studies">
          {t.studies}
        </a>
      </p>
    </article>
  );
}

import { chooseLanguage, language } from "../locales";
import { text } from "./text";

/** A sun that is also a clock. */
function Mark() {
  return (
    <svg viewBox="0 0 24 24" width="26" height="26" aria-hidden="true">
      <circle cx="12" cy="12" r="11" fill="#f2b233" />
      <path
        d="M12 5.5V12l4.5 3"
        fill="none"
        stroke="#17252a"
        stroke-width="2.2"
        stroke-linecap="round"
        stroke-linejoin="round"
      />
    </svg>
  );
}

export function Header({ page }: { page: string }) {
  const other = language.value === "de" ? "en" : "de";
  return (
    <header class="site-header">
      <a class="brand" href="#/">
        <Mark />
        <span>
          watt<b>when</b>
        </span>
      </a>
      <nav aria-label={text().navigation}>
        {Object.entries(text().pages).map(([name, label]) => (
          <a key={name} href={`#/${name}`} aria-current={name === page ? "page" : undefined}>
            {label}
          </a>
        ))}
      </nav>
      <button type="button" class="language" lang={other} data-testid="language" onClick={() => chooseLanguage(other)}>
        {text().otherLanguage}
      </button>
    </header>
  );
}

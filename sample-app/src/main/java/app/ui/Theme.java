package app.ui;

import static dev.bose.Bose.*;

import dev.bose.Styles;

/** The colours and base styles that every page shares. */
public final class Theme {
  public static Styles styles() {
    return css$(
        """
        :root {
          color-scheme: light dark;
          --page: light-dark(#f8f8fc, #12121a);
          --surface: light-dark(#fff, #1c1c28);
          --text: light-dark(#1b1b2b, #ececf6);
          --muted: light-dark(#5a5a72, #a5a5bd);
          --line: light-dark(#dfdfeb, #333348);
          --edge: light-dark(#8b8ba3, #71718c);
          --accent: light-dark(#4f46e5, #a5b4fc);
          --on-accent: light-dark(#fff, #15152b);
          --danger: light-dark(#b91c1c, #fca5a5);
          accent-color: var(--accent);
          font: 100%/1.6 system-ui, sans-serif;
        }
        *, ::before, ::after { box-sizing: border-box; }
        body { margin: 0; background: var(--page); color: var(--text); }
        h1 { margin: 0 0 .75rem; font-size: clamp(2rem, 6vw, 2.5rem); letter-spacing: -.025em; }
        h1, h2 { line-height: 1.15; text-wrap: balance; }
        a { color: var(--accent); text-underline-offset: .2em; }
        :focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
        code { font: .875em ui-monospace, monospace; }
        pre { margin: 0; white-space: pre-wrap; overflow-wrap: anywhere; }
        table { width: 100%; border-collapse: collapse; }
        th, td { padding: .4rem .75rem; border-bottom: 1px solid var(--line); text-align: start; }
        button, input, select {
          max-width: 100%;
          padding: .4rem .75rem;
          border: 1px solid var(--edge);
          border-radius: .5rem;
          background: var(--surface);
          color: inherit;
          font: inherit;
          &:disabled { opacity: .5; cursor: not-allowed; }
        }
        button { cursor: pointer; &:hover:enabled { border-color: var(--accent); } }
        input[type=range] { padding: 0; }
        [aria-invalid=true] { border-color: var(--danger); color: var(--danger); }

        :global {
          .card, pre {
            padding: 1.25rem;
            border: 1px solid var(--line);
            border-radius: .9rem;
            background: var(--surface);
            & > :first-child { margin-top: 0; }
            & > :last-child { margin-bottom: 0; }
          }
          .columns {
            display: grid;
            grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr));
            gap: 1rem;
            margin-block: 1rem;
          }
          .row { display: flex; flex-wrap: wrap; align-items: end; gap: .5rem; margin-block: .75rem; }
          .field { display: grid; flex: 1 1 8rem; & > :is(input, select) { width: 100%; } }
          .lead { max-width: 40rem; margin: 0 0 2rem; color: var(--muted); font-size: 1.15rem; }
          .stack { display: grid; max-width: 32rem; gap: .4rem; & > * { margin-block: 0; } }
          .error { color: var(--danger); }
          .primary { border-color: transparent; background: var(--accent); color: var(--on-accent); }
        }

        .bar, .content { max-width: 60rem; margin-inline: auto; padding: 1rem 1.25rem; }
        .content { padding-block: 2rem 4rem; }
        .bar {
          display: flex;
          flex-wrap: wrap;
          align-items: center;
          justify-content: space-between;
          gap: .5rem 1.5rem;
          & nav { display: flex; flex: 1; flex-wrap: wrap; gap: .25rem 1.1rem; }
          @media (width < 48rem) { & nav { flex-basis: 100%; order: 1; } }
          & a { color: var(--muted); text-decoration: none; }
          & a:hover, & [aria-current=page] { color: var(--text); text-decoration: underline; }
          & .brand { display: flex; align-items: center; gap: .5rem; color: inherit; font-weight: 700; }
        }
        .brand::before { content: ""; width: 1.5rem; height: 1.5rem; background: url(/favicon.svg); }
        .skip { position: absolute; padding: .5rem; background: var(--surface); &:not(:focus) { top: -4rem; } }
        .tags { display: flex; gap: .5rem; margin-top: 2rem; padding: 0; list-style: none; }
        .tags li { padding: 0 .6rem; border: 1px solid var(--line); border-radius: 1rem; color: var(--muted); }
        """);
  }
}

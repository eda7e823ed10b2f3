package app.todos;

import static dev.bose.Bose.*;

import dev.bose.Styles;

/** Styles TodoMVC's usual class names, which {@code :global} leaves as they are. */
public final class TodoStyles {
  public static Styles styles() {
    return css$(
        """
        .page { max-width: 36rem; margin-inline: auto; }
        .page :global {
          .new-todo { width: 100%; padding: .8rem 1rem; font-size: 1.15rem; }
          .main { margin-top: 1rem; & > label { color: var(--muted); } }
          .toggle, .toggle-all { width: 1.25rem; height: 1.25rem; margin: 0 .5rem 0 0; vertical-align: -.25rem; }
          .todo-list, .filters { margin: 0; padding: 0; list-style: none; }
          .todo-list li { padding-block: .4rem; border-bottom: 1px solid var(--line); }
          .view {
            display: flex;
            align-items: center;
            gap: .25rem;
            & label { flex: 1; overflow-wrap: anywhere; }
            & button { border-color: transparent; background: none; color: var(--muted); }
          }
          .rename::before { content: "Edit"; }
          .destroy::before { content: "×"; }
          .completed label { color: var(--muted); text-decoration: line-through; }
          .edit, .editing .view { display: none; }
          .editing .edit { display: block; width: 100%; }
          .footer {
            display: flex;
            flex-wrap: wrap;
            align-items: center;
            justify-content: space-between;
            gap: .5rem;
            min-height: 2.6rem;
            margin-top: 1rem;
          }
          .filters {
            display: flex;
            & a { padding: .3rem .6rem; border-radius: .5rem; text-decoration: none; }
            & .selected { background: var(--accent); color: var(--on-accent); }
          }
          .info { color: var(--muted); text-align: center; }
        }
        """);
  }
}

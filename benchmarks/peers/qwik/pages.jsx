import { component$, useSignal } from "@builder.io/qwik";

/** @param {{title: string, children: any}} props */
export const Page = ({ title, children }) => (
  <>
    <head>
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width" />
      <title>{title}</title>
    </head>
    <body>{children}</body>
  </>
);

export const Counter = component$(() => {
  const count = useSignal(0);
  return (
    <>
      <h1>Counter</h1>
      <span>{count.value}</span>
      <button onClick$={() => count.value++}>+</button>
    </>
  );
});

export const Row = component$((/** @type {{number: number}} */ props) => {
  const count = useSignal(0);
  return (
    <tr>
      <td>Row {props.number}</td>
      <td>{count.value}</td>
      <td><button onClick$={() => count.value++}>+</button></td>
    </tr>
  );
});

export const Rows = () => (
  <table>
    <tbody>{Array.from({ length: 1000 }, (_, n) => <Row key={n} number={n} />)}</tbody>
  </table>
);

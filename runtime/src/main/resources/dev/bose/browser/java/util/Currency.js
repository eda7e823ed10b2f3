/** @java java.util.Currency */
export class JCurrency {
  /** @param {string} code @param {number} digits @param {string} symbol in English */
  constructor(code, digits, symbol) {
    this.code = code;
    this.digits = digits;
    this.symbol = symbol;
  }

  jdkClassName() {
    return "java.util.Currency";
  }

  /** @java #getCurrencyCode() */
  toString() {
    return this.code;
  }
}

/** There is one instance for each code. @type {Map<string, JCurrency>} */
const currencies = new Map();

/**
 * The compiler, or the server, looks the code up in its JDK.
 * @java #getInstance(String)
 * @literal 0 currency
 * @type {(facts: [string, number, string]) => JCurrency}
 */
export function currencyOf([code, digits, symbol]) {
  const currency = currencies.get(code) ?? new JCurrency(code, digits, symbol);
  currencies.set(code, currency);
  return currency;
}

/** @java #getDefaultFractionDigits() @type {(currency: JCurrency) => number} */
export const currencyDigits = (currency) => currency.digits;

/** @java #getSymbol() @type {(currency: JCurrency) => string} */
export const currencySymbol = (currency) => currency.symbol;

/** Small things that the browser keeps. Its storage may be full or refused, which is no error here. */
type Area = 'localStorage' | 'sessionStorage';

export function storedText(key: string, area: Area = 'localStorage'): string | undefined {
  try {
    return window[area].getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Says whether it is kept. */
export function storeText(key: string, text: string, area: Area = 'localStorage'): boolean {
  try {
    window[area].setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

export function storedValue<Value>(key: string, area?: Area): Value | undefined {
  try {
    return (JSON.parse(storedText(key, area) ?? '') as Value | null) ?? undefined;
  } catch {
    return undefined;
  }
}

export function storeValue(key: string, value: unknown, area?: Area): boolean {
  return storeText(key, JSON.stringify(value ?? null), area);
}

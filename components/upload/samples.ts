/** The forms that have a file in public/samples. */
const SAMPLES = ["contact", "employee", "product", "transaction"];

export function hasSample(formName: string): boolean {
  return SAMPLES.includes(formName);
}

export async function fetchSample(formName: string): Promise<File> {
  // A redirect would lead to the sign-in page, which is no sample.
  const response = await fetch(`/samples/${formName}.csv`, { redirect: "error" });
  if (!response.ok) throw new Error(`The sample's request ended with status ${response.status}.`);
  return new File([await response.blob()], `messy-${formName}-sample.csv`);
}

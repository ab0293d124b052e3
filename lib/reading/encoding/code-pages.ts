export type CodePage = {
  name: string;
  /** A head start for the common ones. */
  prior: number;
} & (
  | { script: "latin"; /** Each language's letters beyond ASCII. */ alphabets: string[] }
  | { script: "other"; letters: RegExp; frequent: string }
  | {
      script: "wide";
      /** The first bytes of its everyday characters. */ leads: [number, number][];
      frequent: RegExp;
    }
);

const WESTERN = [
  "äöüßé",
  "éèêëàâçîïôûùœ",
  "áéíóúñü",
  "ãõçáéíóúâêôà",
  "àèéìòù",
  "åäöé",
  "æøåé",
  "éëïöü",
  "àçèéíïòóú",
];
const CENTRAL = ["ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíľňóôšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ", "äöüß"];
const CYRILLIC = { script: "other", letters: /\p{sc=Cyrillic}/u, frequent: "оеаинтсрвлкмдпуяі" } as const;
const KANA_AND_NAMES = /[\u3040-\u30ff田山藤本中川野木井村佐高橋鈴東京大部子郎]/;

// prettier-ignore
export const CODE_PAGES: CodePage[] = [
  { name: "windows-1252", prior: 0.1, script: "latin", alphabets: [...WESTERN, "áéíóúýþæöð"] },
  { name: "windows-1250", prior: 0.05, script: "latin", alphabets: CENTRAL },
  { name: "iso-8859-2", prior: 0.02, script: "latin", alphabets: CENTRAL },
  { name: "windows-1254", prior: 0.05, script: "latin", alphabets: ["çğıİöşüâ"] },
  { name: "windows-1257", prior: 0, script: "latin", alphabets: ["ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž"] },
  { name: "macintosh", prior: 0.05, script: "latin", alphabets: WESTERN },
  { name: "cp850", prior: 0, script: "latin", alphabets: WESTERN },
  { name: "windows-1251", prior: 0.08, ...CYRILLIC },
  { name: "koi8-r", prior: 0, ...CYRILLIC },
  { name: "cp866", prior: 0, ...CYRILLIC },
  { name: "windows-1253", prior: 0.03, script: "other", letters: /\p{sc=Greek}/u, frequent: "αοιετνηυρσςκπμλάέίόή" },
  { name: "windows-1255", prior: 0, script: "other", letters: /[א-ת]/, frequent: "יוהלארתבמשנםןדכ" },
  { name: "windows-1256", prior: 0, script: "other", letters: /\p{sc=Arabic}/u, frequent: "اليمونرتبةعدهسحأ" },
  { name: "windows-874", prior: 0, script: "other", letters: /\p{sc=Thai}/u, frequent: "านรอกเงมยลวดทสตะิีั่้" },
  { name: "shift_jis", prior: 0.05, script: "wide", leads: [[0x81, 0x83], [0x88, 0x98]], frequent: KANA_AND_NAMES },
  { name: "euc-jp", prior: 0, script: "wide", leads: [[0xa1, 0xa5], [0xb0, 0xcf]], frequent: KANA_AND_NAMES },
  { name: "gb18030", prior: 0.05, script: "wide", leads: [[0xa1, 0xa3], [0xb0, 0xd7]], frequent: /[的一是中国王李张刘陈杨市部名公司北京上海]/ },
  { name: "big5", prior: 0.02, script: "wide", leads: [[0xa1, 0xc6]], frequent: /[的一是中國王李張劉陳林黃市部名公司台北]/ },
  { name: "euc-kr", prior: 0.02, script: "wide", leads: [[0xb0, 0xc8]], frequent: /[김이박최정강조한서민수지영현은부시다는의에가사기]/ },
];

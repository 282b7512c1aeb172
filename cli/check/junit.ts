import { XML_DECLARATION } from '@/engine/formats/xml-text';
import { markup } from '@/engine/pictures/markup';
import { type CaseResult, detailLines } from './result';

function testCase(result: CaseResult) {
  const { name, status, seconds } = result;
  const lines = detailLines(result);
  const text = lines.map((line) => markup`${line}\n`);
  const body = {
    passed: undefined,
    recorded: markup`<system-out>The baseline was recorded.\n${text}</system-out>`,
    differs: markup`<failure message="${lines[0]}">${text}</failure>`,
    broken: markup`<error message="${lines[0]}">${text}</error>`,
  }[status];
  return markup`<testcase classname="weft check" name="${name}" time="${seconds}">${body}</testcase>\n`;
}

export function junitReport(results: CaseResult[]): string {
  const count = (wanted: CaseResult['status']) => results.filter(({ status }) => status === wanted).length;
  const seconds = results.reduce((total, result) => total + result.seconds, 0);
  const totals = markup`name="weft check" tests="${results.length}" failures="${count('differs')}" errors="${count('broken')}" time="${seconds}"`;
  const suite = markup`<testsuite ${totals}>\n${results.map(testCase)}</testsuite>`;
  return XML_DECLARATION + markup`<testsuites ${totals}>\n${suite}\n</testsuites>\n`.text;
}

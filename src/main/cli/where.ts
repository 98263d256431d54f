import { Option } from 'commander'

export function whereOption(): Option {
  return new Option(
    '--where <test>',
    "only solutions that pass, as in 'hsym>=48', crossroads=0 or 'contact(X,I)>0'; repeatable",
  ).argParser((test, earlier: string[] = []) => [...earlier, test])
}

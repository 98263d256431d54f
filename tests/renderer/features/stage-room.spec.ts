import type { Page } from '@playwright/test'
import { box, start } from '../../support/app/editor-steps'
import { expect, test } from '../../support/app/harness'
import { show } from '../../support/app/play-steps'
import { stageOf } from '../../support/app/stage'

const [WIDTH, HEIGHT] = [14, 16]

/** Which of the stage's bars, its tip and a board with these corners touch each other, or leave the stage. */
async function collisions(page: Page, top = 0) {
  const stage = stageOf(page, 'square')
  const from = await stage.screenPoint({ x: 0, y: top })
  const to = await stage.screenPoint({ x: WIDTH, y: HEIGHT })
  return stage.element.evaluate(
    (surface, board) => {
      const bars = [...surface.parentElement.querySelectorAll('.floating, .tip')]
      const parts = bars
        .map((bar) => ({ name: bar.className, ...bar.getBoundingClientRect().toJSON() }))
        .filter(({ width }) => width > 0)
        .concat(board)
      const touch = (a, b) =>
        a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom
      const { left, right } = surface.getBoundingClientRect()
      return parts.flatMap((part, i) => [
        ...(part.left < left || part.right > right ? [`${part.name} sticks out`] : []),
        ...parts
          .slice(0, i)
          .flatMap((other) => (touch(part, other) ? `${part.name}, ${other.name}` : [])),
      ])
    },
    { name: 'board', left: from.x, top: from.y, right: to.x, bottom: to.y },
  )
}

test('in the smallest window, no bar touches the board or another bar', async ({ app }) => {
  const pieces = [{ name: 'D', cells: box(2, 1) }]
  const page = await start(app, { board: { cells: box(WIDTH, HEIGHT) }, pieces })
  await app.resize(1024, 700)
  const toolbar = page.getByRole('group', { name: 'Drawing tools' })
  for (const [key, word] of [
    ['b', 'Paint'],
    ['m', 'Rectangle'],
    ['a', 'Select'],
    ['l', 'Colour'],
  ]) {
    await page.keyboard.press(key)
    await expect(toolbar.getByRole('button', { pressed: true })).toHaveText(word)
    expect(await collisions(page)).toEqual([])
    expect((await toolbar.boundingBox()).height).toBeLessThan(40)
  }

  // The board grows up to the toolbar, and the view makes room.
  await page.keyboard.press('b')
  await stageOf(page, 'square').drag([[0, 0], [0, -2]]) // prettier-ignore
  expect(await collisions(page, -2)).toEqual([])
  await show(page, 'Play')
  expect(await collisions(page, -2)).toEqual([])
})

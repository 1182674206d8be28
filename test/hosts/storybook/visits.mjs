/* global window */
import assert from 'node:assert/strict';

export const WITH_FRAMES = ['story--docs', 'two-files--docs'];

/** What a reader does in a preview besides selecting stories. Each runs where its stories are in the index. */
export const visits = {
  async 'story--in-before-each'(preview) {
    await preview.render('story--in-before-each');
    await preview.render('story--in-before-each', 'updateStoryArgs', { updatedArgs: { greeting: 'Hi' } });
    await preview.showsCards(['Hi, Grace, Monday, dark, real plan, free']);
    await preview.render('story--in-before-each', 'resetStoryArgs');
    await preview.render('plain--real');
  },

  async 'story--in-play'(preview) {
    await preview.render('story--in-play');
    await preview.render('story--in-play', 'updateStoryArgs', { updatedArgs: { greeting: 'Hi' } });
    await preview.showsCards(['Hi, real user, Friday']);
    await preview.render('story--in-play', 'resetStoryArgs');
    // Its play function starts by checking that it has no mock yet.
    await preview.render('story--in-play', 'forceRemount');
  },

  async 'file--docs'(preview) {
    assert.deepEqual(await preview.showsDocs('file--docs', ['Ada', 'Ada', 'Ada']), { frames: 0 });
    await preview.render('plain--real');
  },

  async 'story--docs'(preview) {
    const others = [
      'Linus',
      'real user, Monday',
      'real user, Monday, dark, gold',
      'real user, Monday, dark, real plan, 5',
    ];
    await preview.showsDocs('story--docs', ['Hello, Grace', 'Hello, Grace', ...others]);
    await preview.emit('updateStoryArgs', { storyId: 'story--in-before-each', updatedArgs: { greeting: 'Hi' } });
    await preview.showsCards(['Hi, Grace', 'Hello, Grace', ...others], '#storybook-docs');
    await preview.emit('resetStoryArgs', { storyId: 'story--in-before-each' });
    await preview.render('plain--real');
  },

  async 'two-files--docs'(preview) {
    assert.deepEqual(await preview.showsDocs('two-files--docs', ['Ada', 'real user']), { frames: 2 });
  },

  async 'replaced--docs'(preview) {
    assert.deepEqual(await preview.showsDocs('replaced--docs', ['dark, replaced']), { frames: 0 });
    await preview.render('plain--real');
  },

  async 'refused--helper'(preview) {
    await assert.rejects(preview.render('refused--helper'), /a helper of a stories file mocks at its top level/);
    await preview.render('plain--real');
  },

  // As Storybook's tools do it, while a story is on the screen.
  async 'helper--called-at-the-top'(preview) {
    await preview.render('meta--from-meta');
    await preview.page.evaluate(() =>
      window.__STORYBOOK_PREVIEW__.loadStory({ storyId: 'helper--called-at-the-top' }).then(() => {}),
    );
    await preview.showsCards(['Edsger']);
  },
};

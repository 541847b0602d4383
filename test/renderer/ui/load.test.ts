import { expect, it } from 'vitest';
import { nextTick, ref } from 'vue';
import { useLoad } from '../../../renderer/ui/load.ts';

it('loads again when its input changes, and drops the answer that was overtaken', async () => {
  const answers = { old: Promise.withResolvers(), new: Promise.withResolvers() };
  const key = ref('old');
  const { data, loading } = useLoad(() => answers[key.value].promise);
  key.value = 'new';
  await nextTick();

  answers.new.resolve('new answer');
  answers.old.resolve('old answer');
  await answers.old.promise;
  expect([data.value, loading.value]).toEqual(['new answer', false]);
});

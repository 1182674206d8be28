export const service = { ofFile: () => 'real', outer: () => 'real', inner: () => 'real' };

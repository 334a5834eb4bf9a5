export const user = { password: 'correct horse' };
export const passwordMatches = async (owner, password) => owner.password === password;
export const leakedPasswords = new Set(['password123']);

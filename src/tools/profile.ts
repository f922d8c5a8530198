import type { Language } from '../language/language.js';
import { personal } from '../store/collection.js';
import type { Transaction } from '../store/transaction.js';

export interface Profile {
  /** The zone that the person chose. It wins over the platform's. */
  timezone?: string;
  reportedTimezone?: string;
  /** As with the zone, a chosen locale wins. */
  locale?: string;
  reportedLocale?: string;
  language?: Language;
  name?: string;
}

export const profiles = (user: string) => personal<Profile>(user, 'profile');
/** The id of the one record in each. */
export const PROFILE = 'profile';

export const readProfile = async (records: Transaction, user: string): Promise<Profile> =>
  (await records.get(profiles(user), PROFILE)) ?? {};

/** Writes only when something differs, so that one person's threads seldom conflict. */
export async function updateProfile(records: Transaction, user: string, change: Profile): Promise<Profile> {
  const current = await readProfile(records, user);
  const news = Object.entries(change).filter(([key, value]) => value && value !== current[key as keyof Profile]);
  const profile = { ...current, ...Object.fromEntries(news) };
  if (news.length > 0) records.put(profiles(user), PROFILE, profile);
  return profile;
}

export const readHabits = async (records: Transaction, user: string, defaultZone?: string) =>
  habitsOf(await readProfile(records, user), defaultZone);

/** How to read and write times for this person. */
export const habitsOf = (profile: Profile, defaultZone?: string) => ({
  timezone: profile.timezone ?? profile.reportedTimezone ?? defaultZone,
  locale: profile.locale ?? profile.reportedLocale,
  language: profile.language ?? 'en',
});

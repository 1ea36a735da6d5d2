import { dateI18n, getSettings } from '@wordpress/date';

/** A date and time as the site writes them. */
export const formatTime = ( time: string | number ): string =>
	dateI18n( getSettings().formats.datetimeAbbreviated, new Date( time ) );

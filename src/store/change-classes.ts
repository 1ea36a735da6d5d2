import { select } from '@wordpress/data';
import { withChange } from '../wordpress/class-list';
import { store } from '.';
import { rivalsIn } from './terms';

/** A className attribute after a change, by the groups of the working text. All that adds a class goes through here. */
export const changeClasses = (
	className: unknown,
	add: string[],
	remove: string[]
): string | undefined =>
	withChange(
		className,
		add,
		remove,
		rivalsIn( select( store ).getTerms() )
	);

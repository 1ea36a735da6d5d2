import { _x } from '@wordpress/i18n';

/** A small design system to start from. */
export const designSystem = (): string => `/*
 * @token color --brand | ${ _x( 'Brand', 'sample design system', 'kntnt-global-styles' ) }
 * @token color --surface | ${ _x( 'Surface', 'sample design system', 'kntnt-global-styles' ) }
 * @token color --ink | ${ _x( 'Ink', 'sample design system', 'kntnt-global-styles' ) }
 * @token font-size --text-m | ${ _x( 'Text', 'sample design system', 'kntnt-global-styles' ) }
 * @token font-size --text-l | ${ _x( 'Lead', 'sample design system', 'kntnt-global-styles' ) }
 * @token font-size --text-xl | ${ _x( 'Display', 'sample design system', 'kntnt-global-styles' ) }
 * @token spacing --space-s | ${ _x( 'Snug', 'sample design system', 'kntnt-global-styles' ) }
 * @token spacing --space-m | ${ _x( 'Medium', 'sample design system', 'kntnt-global-styles' ) }
 * @token spacing --space-l | ${ _x( 'Roomy', 'sample design system', 'kntnt-global-styles' ) }
 * @token shadow --lift | ${ _x( 'Lift', 'sample design system', 'kntnt-global-styles' ) }
 */
:root {
	--brand: #0b5d5b;
	--surface: #f2f7f6;
	--ink: #14201f;
	--text-m: clamp(1rem, 0.95rem + 0.25vw, 1.125rem);
	--text-l: clamp(1.25rem, 1.1rem + 0.75vw, 1.625rem);
	--text-xl: clamp(1.75rem, 1.25rem + 2.5vw, 3rem);
	--space-s: clamp(0.75rem, 0.65rem + 0.5vw, 1rem);
	--space-m: clamp(1.25rem, 1rem + 1.25vw, 2rem);
	--space-l: clamp(2rem, 1.25rem + 3.75vw, 4rem);
	--lift: 0 0.5rem 1.5rem rgb(0 0 0 / 15%);
}

/*
 * @group ${ _x( 'Components', 'sample design system', 'kntnt-global-styles' ) }
 * @blocks group column heading
 * @hint card | ${ _x( 'Card', 'sample design system', 'kntnt-global-styles' ) }
 * @hint card__title | ${ _x( 'The title of a card', 'sample design system', 'kntnt-global-styles' ) }
 */
.card {
	padding: var(--space-m);
	border-radius: 0.75rem;
	background: var(--surface);
	color: var(--ink);
	font-size: var(--text-m);
}

.card .card__title {
	color: var(--brand);
	font-size: var(--text-l);
}

/*
 * @group ${ _x( 'Card style', 'sample design system', 'kntnt-global-styles' ) }
 * @choose one
 * @when card
 * @hint card--raised | ${ _x( 'Raised', 'sample design system', 'kntnt-global-styles' ) }
 * @hint card--outlined | ${ _x( 'Outlined', 'sample design system', 'kntnt-global-styles' ) }
 */
.card--raised {
	box-shadow: var(--lift);
}

.card--outlined {
	border: 2px solid var(--brand);
	background: none;
}

/*
 * @group ${ _x( 'Section', 'sample design system', 'kntnt-global-styles' ) }
 * @choose any
 * @blocks group
 * @hint tone-dark | ${ _x( 'Dark', 'sample design system', 'kntnt-global-styles' ) }
 * @hint roomy | ${ _x( 'Roomy', 'sample design system', 'kntnt-global-styles' ) }
 * @group
 */
.tone-dark {
	--brand: #7fd6d2;
	--surface: #223331;
	--ink: #f2f7f6;

	padding: var(--space-m);
	background: #14201f;
	color: var(--ink);
}

.tone-dark :where(h1, h2, h3, h4, h5, h6, a:not(.wp-element-button)) {
	color: inherit;
}

.roomy {
	padding-block: var(--space-l);
}
`;

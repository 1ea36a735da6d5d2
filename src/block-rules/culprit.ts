import { __ } from '@wordpress/i18n';
import { rulesIn, type SheetRule } from '../cascade/sheet-rules';
import {
	CANVAS,
	CANVAS_SCOPE,
	clientIdAround,
} from '../wordpress/canvas-document';
import { sprintf } from '../wordpress/sprintf';
import { classesBehind, settingBehind, type Source } from './own-setting';
import { partsIn } from '../css/selector';
import {
	isForElements,
	isForLayout,
	isForOwnCss,
	isPreset,
} from '../wordpress/core-classes';
import type { OwnSetting } from '../wordpress/clear-setting';

/** What overrides a declaration. */
export interface Culprit {
	/** Completes "Overridden by". */
	name: string;
	setting?: OwnSetting;
}

/** The canvas holds Additional CSS among the theme's, so it is known by its rules. */
function isAmong(
	{ css, written }: SheetRule,
	additionalCss: string
): boolean {
	const sheet = new window.CSSStyleSheet();
	sheet.replaceSync( additionalCss );
	const plain = ( selector: string ): string =>
		selector.replaceAll( `${ CANVAS_SCOPE } `, '' );
	return rulesIn( sheet ).rules.some(
		( rule ) =>
			rule.css.style.cssText === css.style.cssText &&
			plain( rule.written ) === plain( written )
	);
}

function nameSheet(
	rule: SheetRule,
	classes: string[],
	additionalCss: string
): string {
	const sheet = rule.css.parentStyleSheet!;
	const source =
		sheet.href ?? ( sheet.ownerNode as Element | null )?.id ?? '';
	if ( classes.some( isForOwnCss ) ) {
		return __( 'the block’s Additional CSS', 'kntnt-global-styles' );
	}
	if ( isAmong( rule, additionalCss ) ) {
		return __( 'Additional CSS', 'kntnt-global-styles' );
	}
	// Outside an editor the block is not at hand to tell which one.
	if (
		classes.some( isForElements ) ||
		( classes.length > 0 && classes.every( isPreset ) )
	) {
		return __( 'a block’s own settings', 'kntnt-global-styles' );
	}
	const isForChildren = partsIn( rule.selector ).some(
		( { kind, name } ) => kind === 'combinator' && name === '>'
	);
	if (
		isForChildren &&
		classes.some(
			( name ) => isForLayout( name ) || name.includes( 'is-layout-' )
		)
	) {
		return __(
			'the theme’s layout for the block around it',
			'kntnt-global-styles'
		);
	}
	if (
		source.includes( '/wp-includes/' ) ||
		source.startsWith( 'wp-block-' )
	) {
		return __( 'WordPress’s styles for the block', 'kntnt-global-styles' );
	}
	if ( rule.isImported && ! source.includes( '/themes/' ) ) {
		return __( 'an imported stylesheet', 'kntnt-global-styles' );
	}
	return source.includes( '/plugins/' )
		? __( 'a plugin', 'kntnt-global-styles' )
		: __( 'the theme', 'kntnt-global-styles' );
}

/** Names a winning declaration that is not ours. */
export function culpritOf( claim: Source, additionalCss: string ): Culprit {
	if ( claim.isEditorOnly ) {
		return { name: __( 'the editor’s own styles', 'kntnt-global-styles' ) };
	}
	const setting = settingBehind( claim );
	if ( setting ) {
		const isOwn = clientIdAround( claim.element ) === setting.clientId;
		const name = isOwn
			? sprintf(
					/* translators: %s: a control in the block's inspector, such as "Padding". */
					__( 'the block’s own setting “%s”', 'kntnt-global-styles' ),
					setting.label
				)
			: sprintf(
					/* translators: %s: a control in the block's inspector, such as "Link color". */
					__(
						'the setting “%s” of a block around it',
						'kntnt-global-styles'
					),
					setting.label
				);
		return { name, setting };
	}
	if ( claim.rule ) {
		return {
			name: nameSheet(
				claim.rule,
				classesBehind( claim ),
				additionalCss
			),
		};
	}
	if ( ! claim.element.closest( CANVAS ) ) {
		return {
			name: __( 'the element’s style attribute', 'kntnt-global-styles' ),
		};
	}
	return { name: __( 'the block’s own settings', 'kntnt-global-styles' ) };
}

import { Button, Notice } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { __, _n } from '@wordpress/i18n';
import type { CssEditor } from '../code-editor/use-css-editor';
import {
	namesAfterRename,
	slugOf,
	tokenLinesIn,
	type TokenLine,
} from '../css/design-tokens';
import { replacingWords } from '../css/edits/words';
import { readSheet } from '../css/sheet';
import { store } from '../store';
import type { DesignToken } from '../store/types';
import { useOnPublish } from '../ui/use-on-publish';
import { useRequest } from '../ui/use-request';
import { sprintf } from '../wordpress/sprintf';

import { useShowMore } from '../ui/use-show-more';
import { goneFromBlocks, usedByBlocks } from './open-uses';

type Counted = DesignToken & { uses?: number };

const keyOf = ( { kind, slug }: DesignToken ): string => `${ kind } ${ slug }`;

/** The tokens that the pickers have offered on this page, by slug. Its blocks may use one that was never published. */
const offered = new Map< string, Counted >();

/** The line of a new token that has all of a lost one but its name, as after Replace. */
function successorOf(
	lost: DesignToken,
	fresh: DesignToken[],
	lines: TokenLine[]
): TokenLine | undefined {
	const alike = fresh.filter( ( { kind } ) => kind === lost.kind );
	const found =
		alike.find( ( { label } ) => label === lost.label ) ??
		alike.find( ( { value } ) => value === lost.value );

	return lines.find(
		( { kind, variable, firstName } ) =>
			kind === found?.kind &&
			variable === found.variable &&
			firstName === variable
	);
}

function messageFor( token: Counted ): string {
	const { label, uses } = token;
	return uses
		? sprintf(
				/* translators: 1: a token's label, 2: a number of posts, templates and the like. */
				_n(
					'The token “%1$s” is gone from the text, and is used in %2$d place.',
					'The token “%1$s” is gone from the text, and is used in %2$d places.',
					uses,
					'kntnt-global-styles'
				),
				label,
				uses
			)
		: goneFromBlocks( token );
}

/** Warns while the text lacks a token that content uses. */
export default function LostTokens( {
	editor,
}: {
	editor: CssEditor;
} ): JSX.Element | null {
	const { data: published = [], reload } =
		useRequest< Counted[] >( '/tokens' );
	const { tokens, hasDraft, publishedCss } = useSelect(
		( select ) => ( {
			tokens: select( store ).getTokens(),
			hasDraft: select( store ).hasDraft(),
			publishedCss: select( store ).getPublished()?.css ?? '',
		} ),
		[]
	);

	useOnPublish( reload );
	useEffect(
		() => tokens.forEach( ( each ) => offered.set( each.slug, each ) ),
		[ tokens ]
	);

	const kept = new Set( tokens.map( keyOf ) );
	const removed = published.filter(
		( each ) => hasDraft && ! kept.has( keyOf( each ) )
	);
	const unpublished = [ ...offered.values() ].filter(
		( { slug } ) =>
			! [ ...tokens, ...removed ].some( ( each ) => each.slug === slug )
	);
	const lost = [
		...removed.filter( ( { uses } ) => uses ),
		...usedByBlocks( [
			...removed.filter( ( { uses } ) => ! uses ),
			...unpublished,
		] ),
	];
	const [ shown, more ] = useShowMore( lost );
	const fresh = tokens.filter(
		( each ) =>
			! published.some( ( old ) => keyOf( old ) === keyOf( each ) )
	);

	function handOver( token: DesignToken ): void {
		const sheet = editor.getSheet();
		const line = successorOf( token, fresh, tokenLinesIn( sheet ) );
		const firstName = tokenLinesIn( readSheet( publishedCss ) ).find(
			( each ) => slugOf( each.firstName ) === token.slug
		)?.firstName;

		if ( line ) {
			const insert = namesAfterRename(
				firstName ?? token.variable,
				line.variable
			);
			editor.apply(
				replacingWords( sheet, [ { ...line.names, insert } ] )
			);
		}
	}

	function handOverButton( token: DesignToken ): React.ReactNode {
		const line = successorOf(
			token,
			fresh,
			tokenLinesIn( editor.getSheet() )
		);

		return (
			line && (
				<Button variant="link" onClick={ () => handOver( token ) }>
					{ sprintf(
						/* translators: %s: a variable, such as "--brand". */
						__( 'Let that content use %s', 'kntnt-global-styles' ),
						line.variable
					) }
				</Button>
			)
		);
	}

	return lost.length ? (
		<Notice
			className="kntnt-global-styles-long-notice"
			status="warning"
			isDismissible={ false }
			spokenMessage={ lost.map( messageFor ).join( ' ' ) }
		>
			{ shown.map( ( token ) => (
				<div key={ keyOf( token ) }>
					{ messageFor( token ) } { handOverButton( token ) }
				</div>
			) ) }
			{ more }
		</Notice>
	) : null;
}

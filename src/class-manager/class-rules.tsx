import { useRefEffect } from '@wordpress/compose';
import { useLayoutEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import {
	useExcerptViews,
	type ShowExcerpt,
} from '../code-editor/excerpts/excerpt-view';
import {
	Excerpts,
	sourceOf,
	type Excerpt,
} from '../code-editor/excerpts/excerpts';
import { withIndent } from '../css/lines';
import { outlineOf, rulesNaming } from '../css/outline';
import { parentsOf } from '../css/sheet';
import type { CssEditor } from '../code-editor/use-css-editor';
import { useShowMore } from '../ui/use-show-more';
import { spoken } from '../wordpress/sprintf';

const NO_EXTENSIONS: [] = [];

interface Shown {
	excerpt: Excerpt;
	context: string[];
	selector: string;
}

function RuleEditor( {
	excerpt,
	context,
	selector,
	show,
}: Shown & { show: ShowExcerpt } ): JSX.Element {
	const label = spoken(
		/* translators: %s: a CSS selector. */
		__( 'Rule %s', 'kntnt-global-styles' ),
		[ ...context, selector ].join( ' ' )
	);
	const host = useRefEffect(
		( parent: HTMLElement ) => show( excerpt, parent, label )[ 1 ],
		[ show, excerpt, label ]
	);
	return (
		<li>
			{ context.length > 0 && (
				<code dir="ltr">{ context.join( ' ' ) }</code>
			) }
			<div ref={ host } dir="ltr" className="kntnt-global-styles-code" />
		</li>
	);
}

/** The rules that name a class, to edit in place. While they are typed in, none comes or goes. */
export function ClassRules( {
	editor,
	name,
}: {
	editor: CssEditor;
	name: string;
} ): JSX.Element {
	const show = useExcerptViews( editor, NO_EXTENSIONS );
	const [ rules, setRules ] = useState< Shown[] >( [] );
	const [ shown, showMore ] = useShowMore( rules );

	useLayoutEffect( () => {
		const excerpts = new Excerpts();
		function find(): void {
			const outline = outlineOf( editor.getSheet() );
			const named = rulesNaming( outline, name );
			const outer = named.filter(
				( rule ) =>
					! parentsOf( rule ).some( ( parent ) =>
						named.includes( parent )
					)
			);
			setRules(
				excerpts
					.cover(
						outer.map( ( rule ) =>
							withIndent( rule, outline.text )
						)
					)
					.map( ( excerpt, index ) => ( {
						excerpt,
						context: parentsOf( outer[ index ]! ).map(
							( { prelude } ) => prelude
						),
						selector: outer[ index ]!.prelude,
					} ) )
			);
		}
		find();
		return editor.listen( ( update ) => {
			if ( update.docChanged ) {
				excerpts.follow( update );
			}
			if ( update.docChanged && ! sourceOf( update ) ) {
				find();
			}
		} );
	}, [ editor, name ] );

	return rules.length ? (
		<>
			<ul className="kntnt-global-styles-class__rules">
				{ shown.map( ( rule ) => (
					<RuleEditor
						key={ rule.excerpt.id }
						{ ...rule }
						show={ show }
					/>
				) ) }
			</ul>
			{ showMore }
		</>
	) : (
		<p>
			{ __(
				'The stylesheet has no rule for this class.',
				'kntnt-global-styles'
			) }
		</p>
	);
}

import { Button } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { CssEditor } from '../code-editor/use-css-editor';
import { dependentsMessage } from '../draft/dependents';
import { store } from '../store';
import { formatTime } from '../ui/format-time';
import { useRequest } from '../ui/use-request';
import { sprintf } from '../wordpress/sprintf';
import { Comparison } from './comparison';
import { publishing, restoring, workingText } from '../draft';
import { askToReplace } from '../draft/ask-to-replace';
import { useTask } from '../ui/use-task';
import { useOnPublish } from '../ui/use-on-publish';

interface Revision {
	id: number;
	version: string;
	author: string;
	date: string | null;
	current: boolean;
}

interface Props {
	editor: CssEditor;
	onRestored: () => void;
}

const title = ( id: number ): string =>
	sprintf(
		/* translators: %d: a revision's number. */
		__( 'Revision %d', 'kntnt-global-styles' ),
		id
	);

function RevisionView( {
	id,
	editor,
	onRestored,
}: Props & { id: number } ): JSX.Element {
	const { data, placeholder } = useRequest< { css: string } >(
		`/revisions/${ id }`
	);
	const css = useSelect( ( select ) => select( store ).getText() ?? '', [] );
	const dependents = useSelect( dependentsMessage, [] );
	const { run, isBusy, notice } = useTask();
	const restore = ( text: string ): Promise< void > =>
		run( async () => {
			if ( await restoring.revision( text, askToReplace ) ) {
				onRestored();
			}
		} );
	if ( ! data ) {
		return placeholder;
	}
	return (
		<div className="kntnt-global-styles-stack">
			<Comparison
				editor={ editor }
				left={ {
					css: data.css,
					label: title( id ),
				} }
				right={ {
					css,
					label: __( 'Your text', 'kntnt-global-styles' ),
				} }
			/>
			{ notice }
			<div className="kntnt-global-styles-row">
				<Button
					size="compact"
					variant="secondary"
					isBusy={ isBusy }
					disabled={ isBusy }
					accessibleWhenDisabled
					onClick={ () => restore( data.css ) }
				>
					{ __( 'Restore as draft', 'kntnt-global-styles' ) }
				</Button>
				{ data.css === css &&
					__( 'The two are the same.', 'kntnt-global-styles' ) }
				{ dependents }
			</div>
		</div>
	);
}

export default function HistoryTab( props: Props ): JSX.Element {
	const {
		data: revisions,
		placeholder,
		reload,
	} = useRequest< Revision[] >( '/revisions' );
	const [ chosen, setChosen ] = useState< number >();
	useOnPublish( reload );
	// The list may tell of a publish that this page has not heard of.
	const newest = revisions?.find( ( { current } ) => current )?.version;
	useEffect( () => {
		if ( newest && newest !== workingText.published?.version ) {
			publishing.refresh().catch( () => {} );
		}
	}, [ newest ] );
	if ( ! revisions ) {
		return placeholder;
	}
	const shown = chosen ?? ( revisions[ 1 ] ?? revisions[ 0 ] )?.id;
	if ( shown === undefined ) {
		return (
			<p>
				{ __(
					'Nothing has been published yet.',
					'kntnt-global-styles'
				) }
			</p>
		);
	}
	return (
		<div className="kntnt-global-styles-history">
			<ul aria-label={ __( 'Revisions', 'kntnt-global-styles' ) }>
				{ revisions.map( ( { id, author, date, current } ) => (
					<li key={ id }>
						<Button
							__next40pxDefaultSize
							isPressed={ id === shown }
							onClick={ () => setChosen( id ) }
						>
							<strong>
								{ title( id ) }{ ' ' }
								{ current &&
									__( '(published)', 'kntnt-global-styles' ) }
							</strong>
							<span>
								{ date
									? formatTime( date )
									: __(
											'Saved by other means',
											'kntnt-global-styles'
										) }
							</span>
							<bdi>{ author }</bdi>
						</Button>
					</li>
				) ) }
			</ul>
			<RevisionView id={ shown } { ...props } />
		</div>
	);
}

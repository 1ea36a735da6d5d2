import { Button, Notice, TextControl } from '@wordpress/components';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { CssEditor } from '../code-editor/use-css-editor';
import { objectionTo, tidyName } from '../wordpress/class-name';
import { duplicating } from '../css/edits/duplicate-class';
import { ClassRules } from './class-rules';
import { DetailHeader } from './detail-header';
import { describing } from '../css/edits/hints';
import { NameForm } from './name-form';
import { RenameForm } from './rename-form';
import type { Job } from './rename-run';
import type { ClassRow } from './types';
import { UsageList } from './usage-list';
import { useTask } from '../ui/use-task';
import { warningAbout } from './other-uses';
import { ExampleLink } from './example-link';

type Task = 'rename' | 'replace' | 'duplicate';

interface Props {
	editor: CssEditor;
	name: string;
	rows: ClassRow[];
	onBack: () => void;
	onOpen: ( name: string ) => void;
	onRename: ( job: Job ) => void;
	onDelete: () => void;
}

/** By the common way of naming, `card__title` is a part of `card`, and `card--flat` a variant of it. */
const isPartOf = ( whole: string, name: string ): boolean =>
	[ '__', '--' ].some( ( joint ) => name.startsWith( whole + joint ) );

function DuplicateForm( { editor, name, rows, onOpen }: Props ): JSX.Element {
	const [ typed, setTyped ] = useState( `${ name }-copy` );
	const [ warning, setWarning ] = useState< {
		copy: string;
		text: string;
	} >();
	const { run, isBusy, notice } = useTask();
	const copy = tidyName( typed );
	// The check takes a moment, in which the user may go back.
	const isShown = useRef( true );
	useEffect( () => () => void ( isShown.current = false ), [] );

	function duplicate(): void {
		if ( editor.apply( duplicating( editor.getSheet(), name, copy ) ) ) {
			onOpen( copy );
		}
	}

	async function check(): Promise< void > {
		const row = rows.find( ( each ) => each.name === copy );
		const objection = row?.defined
			? __( 'That class exists already.', 'kntnt-global-styles' )
			: objectionTo( copy );
		if ( objection ) {
			throw new Error( objection );
		}
		const text = await warningAbout( copy, !! row?.uses );
		if ( text ) {
			setWarning( { copy, text } );
		} else if ( isShown.current ) {
			duplicate();
		}
	}

	return (
		<>
			<NameForm
				label={ __( 'Name of the copy', 'kntnt-global-styles' ) }
				action={ __( 'Duplicate', 'kntnt-global-styles' ) }
				value={ typed }
				onChange={ setTyped }
				isBusy={ isBusy }
				onSubmit={ () => isBusy || run( check ) }
			/>
			{ notice }
			{ warning?.copy === copy && (
				<Notice
					status="warning"
					isDismissible={ false }
					actions={ [
						{
							label: __(
								'Duplicate anyway',
								'kntnt-global-styles'
							),
							onClick: duplicate,
						},
					] }
				>
					{ warning.text }
				</Notice>
			) }
		</>
	);
}

/** The hint follows each key. The field keeps its own text meanwhile, since a hint has no space at its end. */
function Description( { editor, name, rows }: Props ): JSX.Element {
	const [ typed, setTyped ] = useState< string >();
	const [ gesture, setGesture ] = useState( {} );
	return (
		<TextControl
			__next40pxDefaultSize
			__nextHasNoMarginBottom
			label={ __( 'Description', 'kntnt-global-styles' ) }
			help={ __(
				'It is kept in the class’s hint, and shown with the suggestion.',
				'kntnt-global-styles'
			) }
			value={
				typed ??
				rows.find( ( row ) => row.name === name )?.description ??
				''
			}
			onChange={ ( description ) => {
				setTyped( description );
				editor.apply(
					describing( editor.getSheet(), name, description ),
					{ gesture }
				);
			} }
			onBlur={ () => {
				setTyped( undefined );
				setGesture( {} );
			} }
		/>
	);
}

/** A class's description, rules and uses, and what can be done with it. */
export function ClassHome( props: Props ): JSX.Element {
	const { editor, name, rows, onBack, onRename, onDelete } = props;
	const [ task, setTask ] = useState< Task >();
	const tasks: [ Task, string ][] = [
		[ 'rename', __( 'Rename', 'kntnt-global-styles' ) ],
		[ 'replace', __( 'Replace with…', 'kntnt-global-styles' ) ],
		[ 'duplicate', __( 'Duplicate', 'kntnt-global-styles' ) ],
	];

	if ( task ) {
		const others = rows
			.filter( ( row ) => row.name !== name && ! row.generated )
			.map( ( row ) => row.name );
		return (
			<div
				key={ task }
				className="kntnt-global-styles-stack kntnt-global-styles-class"
			>
				<DetailHeader
					title={ name }
					backLabel={ __(
						'Back to the class',
						'kntnt-global-styles'
					) }
					onBack={ () => setTask( undefined ) }
				/>
				{ task === 'duplicate' ? (
					<DuplicateForm { ...props } />
				) : (
					<RenameForm
						name={ name }
						others={ task === 'replace' ? others : undefined }
						parts={
							task === 'rename'
								? others.filter( ( other ) =>
										isPartOf( name, other )
									)
								: []
						}
						onRename={ onRename }
					/>
				) }
			</div>
		);
	}
	return (
		<div className="kntnt-global-styles-stack kntnt-global-styles-class">
			<DetailHeader title={ name } onBack={ onBack }>
				{ tasks.map( ( [ each, label ] ) => (
					<Button
						key={ each }
						size="compact"
						variant="tertiary"
						onClick={ () => setTask( each ) }
					>
						{ label }
					</Button>
				) ) }
				<Button
					size="compact"
					variant="tertiary"
					isDestructive
					onClick={ onDelete }
				>
					{ __( 'Delete', 'kntnt-global-styles' ) }
				</Button>
			</DetailHeader>
			<div className="kntnt-global-styles-scroll kntnt-global-styles-class__home">
				<div>
					<Description { ...props } />
					<ExampleLink name={ name } />
					<h3>{ __( 'Rules', 'kntnt-global-styles' ) }</h3>
					<ClassRules editor={ editor } name={ name } />
				</div>
				<div>
					<h3>{ __( 'Used in', 'kntnt-global-styles' ) }</h3>
					<UsageList name={ name } />
				</div>
			</div>
		</div>
	);
}

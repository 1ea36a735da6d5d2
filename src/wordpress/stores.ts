/**
 * Types for the core stores that we use. They are reached by name, since
 * importing them would load scripts that some editors must not have.
 */
import { dispatch, select } from '@wordpress/data';

export interface EditorStyle {
	id?: string;
	css?: string;
}

export interface EditorSettings {
	styles?: EditorStyle[];
	/** Opens a template part or a pattern in the editor's place. */
	onNavigateToEntityRecord?: ( record: {
		postType: string;
		postId: string;
	} ) => void;
}

export interface Block {
	clientId: string;
	name: string;
	attributes: Record< string, unknown >;
	innerBlocks: Block[];
}

export interface PostRecord {
	id: string | number;
	wp_id?: number;
	content?: string | ( ( record: object ) => string );
	meta?: Record< string, unknown >;
}

export type RecordKey = [ kind: string, name: string, id: string | number ];

/** The list of blocks and the inserter, which take turns at the start of the row. */
interface StartPanels {
	isListViewOpened: () => boolean;
	isInserterOpened: () => boolean;
}

interface StartPanelActions {
	setIsListViewOpened: ( isOpen: boolean ) => void;
	setIsInserterOpened: ( isOpen: boolean ) => void;
}

interface Selectors {
	core: {
		getRawEntityRecord: ( ...key: RecordKey ) => PostRecord | undefined;
		getEditedEntityRecord: ( ...key: RecordKey ) => PostRecord;
		__experimentalGetCurrentGlobalStylesId?: () => number | undefined;
		getCurrentTheme: () => { stylesheet: string } | undefined;
		__experimentalGetDirtyEntityRecords?: () => {
			kind: string;
			name: string;
			key: string | number;
		}[];
		getEntityRecordEdits: (
			...key: RecordKey
		) => Record< string, unknown > | undefined;
		getEntityRecordNonTransientEdits: (
			...key: RecordKey
		) => Record< string, unknown >;
		hasEditsForEntityRecord: ( ...key: RecordKey ) => boolean;
		getPostType: ( type: string ) => { viewable: boolean } | undefined;
		getLastEntitySaveError: (
			kind: string,
			name: string,
			id?: string
		) => unknown;
	};
	'core/block-editor': {
		getSettings: () => EditorSettings;
		getBlockAttributes: (
			clientId: string
		) => Record< string, unknown > | null;
		getBlock: ( clientId: string ) => Block;
		getBlockParents: ( clientId: string ) => string[];
		getBlocks: ( rootClientId?: string ) => Block[];
		getBlockName: ( clientId: string ) => string;
		getBlockEditingMode: ( clientId: string ) => string;
		getSelectedBlockClientId: () => string | null;
		getSelectedBlockClientIds: () => string[];
		getTemplateLock: ( clientId: string ) => string | false | undefined;
		canEditBlock: ( clientId: string ) => boolean;
		getMultiSelectedBlockClientIds: () => string[];
		getClientIdsWithDescendants: () => string[];
	};
	'core/editor': StartPanels & {
		getEditorSettings: () => EditorSettings;
		getCurrentPostType: () => string | null;
		getCurrentPost: () => { link?: string; title: string; status: string };
		getCurrentPostId: () => string | number | null;
		getEditedPostAttribute: (
			name: 'meta'
		) => Record< string, unknown > | undefined;
		getCurrentTemplateId: () => string | null;
		getRenderingMode: () => string;
		isEditedPostSaveable: () => boolean;
		isSavingPost: () => boolean;
		isEditedPostDirty: () => boolean;
		isPostSavingLocked: () => boolean;
		isDeletingPost: () => boolean;
	};
	'core/blocks': {
		getBlockTypes: () => { name: string }[];
		getBlockStyles: ( name: string ) => { name: string }[] | undefined;
	};
	'core/interface': {
		getActiveComplementaryArea: (
			scope: string
		) => string | null | undefined;
	};
	'core/rich-text': {
		getFormatType: ( name: string ) =>
			| {
					title: string;
					tagName: string;
					attributes?: Record< string, string >;
					edit: unknown;
			  }
			| undefined;
	};
	'core/edit-site': { getSettings: () => EditorSettings };
	'core/edit-widgets': StartPanels & {
		isSavingWidgetAreas: () => boolean;
		getWidgets: () => Record< string, unknown >;
		getWidgetAreas: () => { id: string }[] | null;
		getEditedWidgetAreas: () => unknown[];
	};
}

interface Actions {
	core: {
		addEntities: ( configs: object[] ) => void;
		receiveEntityRecords: (
			kind: string,
			name: string,
			record: object
		) => void;
		finishResolution: ( selector: string, args: unknown[] ) => void;
		invalidateResolution: ( selector: string, args: unknown[] ) => void;
		editEntityRecord: (
			...args: [
				...RecordKey,
				edits: object,
				options: { undoIgnore: boolean },
			]
		) => void;
	};
	'core/block-editor': {
		updateSettings: ( settings: EditorSettings ) => void;
		updateBlockAttributes: (
			clientIds: string[],
			attributes: Record< string, object >,
			uniqueByBlock: true
		) => void;
		__unstableMarkLastChangeAsPersistent?: () => void;
	};
	'core/interface': {
		enableComplementaryArea: ( scope: string, area: string ) => void;
		disableComplementaryArea: ( scope: string ) => void;
	};
	'core/edit-widgets': StartPanelActions;
	'core/editor': StartPanelActions & {
		editPost: ( edits: object ) => void;
		setDeviceType: ( type: string ) => void;
		updateEditorSettings: ( settings: EditorSettings ) => void;
	};
	'core/edit-site': { updateSettings: ( settings: EditorSettings ) => void };
}

/** A store's selectors, or undefined on a screen that lacks the store. */
export function selectCore< Name extends keyof Selectors >(
	name: Name,
	from: unknown = select
): Selectors[ Name ] | undefined {
	return ( from as ( store: string ) => Selectors[ Name ] | undefined )(
		name
	);
}

export function dispatchCore< Name extends keyof Actions >(
	name: Name,
	from: unknown = dispatch
): Actions[ Name ] | undefined {
	return ( from as ( store: string ) => Actions[ Name ] | undefined )( name );
}

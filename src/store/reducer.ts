import { combineReducers } from '@wordpress/data';
import { backup } from './slices/backup';
import { blocks } from './slices/blocks';
import { preview } from './slices/preview';
import { review } from './slices/review';
import { saving } from './slices/saving';
import { site } from './slices/site';
import { text } from './slices/text';
import { workspace } from './slices/workspace';

const slices = {
	site,

	text,
	saving,
	backup,
	preview,
	workspace,
	blocks,
	review,
};

export type State = {
	[ Name in keyof typeof slices ]: ReturnType< ( typeof slices )[ Name ] >;
};

export const reducer = combineReducers( slices ) as (
	state: State | undefined,
	action: unknown
) => State;

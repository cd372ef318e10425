// Run in the page that follows a press of a post button, which may have no editor.
import { watchForPosts } from './watch.ts';

void watchForPosts();

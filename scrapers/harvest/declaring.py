"""An adapter together with the words that its workspace adds."""

from adapters import Adapter
from adapters.columns.declarations import Declarations
from adapters.vocabulary.lookup import check_words
from pfif_out.workspace.config import read_toml
from pfif_out.workspace.folder import Workspace


def declarations(adapter: Adapter, workspace: Workspace | None) -> Declarations:
    if workspace and workspace.words.exists():
        return Declarations(adapter, check_words(read_toml(workspace.words), str(workspace.words)))
    return Declarations(adapter)

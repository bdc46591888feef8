package dev.powerconf.processor;

import com.sun.source.tree.ClassTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.powerconf.annotation.ConfigNode;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Refuses {@code @ConfigNode} inside a method. No round of processing holds such a type, so this listens to javac,
 * which knows it once it has analysed the class around it.
 */
record LocalNodes(Trees trees) implements TaskListener {
    /** Throws {@link IllegalArgumentException} for another compiler, or a build tool that hides javac. */
    static void watch(ProcessingEnvironment environment) {
        JavacTask.instance(environment).addTaskListener(new LocalNodes(Trees.instance(environment)));
    }

    @Override
    public void finished(TaskEvent event) {
        TreePath top = event.getKind() == TaskEvent.Kind.ANALYZE && event.getTypeElement() != null
                ? trees.getPath(event.getTypeElement())
                : null;
        if (top != null) {
            new Search().scan(top, false);
        }
    }

    /** Carries whether it is inside a local or an anonymous class. */
    private final class Search extends TreePathScanner<@Nullable Void, Boolean> {
        @Override
        public @Nullable Void visitClass(ClassTree tree, Boolean inLocal) {
            if (!(trees.getElement(getCurrentPath()) instanceof TypeElement type)) {
                return null;
            }
            boolean isLocal = inLocal
                    || type.getNestingKind() == NestingKind.LOCAL
                    || type.getNestingKind() == NestingKind.ANONYMOUS;
            if (isLocal && type.getAnnotation(ConfigNode.class) != null) {
                trees.printMessage(
                        Diagnostic.Kind.ERROR,
                        Message.LOCAL.with(type.getSimpleName()),
                        tree,
                        getCurrentPath().getCompilationUnit());
            }
            return super.visitClass(tree, isLocal);
        }
    }
}

package dev.livery.contract;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DragSource;
import java.awt.dnd.DragSourceAdapter;
import java.awt.dnd.DragSourceDragEvent;
import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JWindow;

/** A small window in the screen's corner from which files can be dragged. As a file manager does, it offers text too. */
final class FileManager implements Transferable {
    private final List<File> files;

    private FileManager(List<File> files) {
        this.files = files;
    }

    public static void main(String[] paths) {
        FileManager offer = new FileManager(Stream.of(paths).map(File::new).toList());
        JWindow window = new JWindow();
        window.setBounds(0, 700, 100, 100);
        window.setAlwaysOnTop(true);
        DragSource.getDefaultDragSource()
                .createDefaultDragGestureRecognizer(window.getContentPane(), DnDConstants.ACTION_COPY, drag -> {
                    drag.startDrag(null, offer, new DragSourceAdapter() {
                        @Override
                        public void dragOver(DragSourceDragEvent event) {
                            System.out.println("accepted");
                        }
                    });
                });
        window.setVisible(true);
        window.getToolkit().sync();
        System.out.println("ready");
    }

    @Override
    public DataFlavor[] getTransferDataFlavors() {
        return new DataFlavor[] {DataFlavor.javaFileListFlavor, DataFlavor.stringFlavor};
    }

    @Override
    public boolean isDataFlavorSupported(DataFlavor flavor) {
        return List.of(getTransferDataFlavors()).contains(flavor);
    }

    @Override
    public Object getTransferData(DataFlavor flavor) {
        return flavor.isFlavorJavaFileListType() ? files : files.toString();
    }
}

// A toolkit on the main thread. Like AWT and JavaFX, it attaches that thread once and keeps its JNIEnv.
#include "standin.h"
#include <jni.h>

static JavaVM *vm;
static JNIEnv *cached;
static _Atomic int events;

static void start(void *as_daemon) {
    jsize count;
    JNI_GetCreatedJavaVMs(&vm, 1, &count);
    (as_daemon ? (*vm)->AttachCurrentThreadAsDaemon : (*vm)->AttachCurrentThread)(vm, (void **) &cached, NULL);
}

// A real toolkit does not look first, and crashes.
static void handle_event(void *unused) {
    JNIEnv *present;
    if ((*vm)->GetEnv(vm, (void **) &present, JNI_VERSION_1_8) != JNI_OK || present != cached) {
        fault("the toolkit's JNIEnv was freed", "the main thread was detached");
        return;
    }
    jclass thread = (*cached)->FindClass(cached, "java/lang/Thread");
    (*cached)->CallStaticVoidMethod(cached, thread, (*cached)->GetStaticMethodID(cached, thread, "yield", "()V"));
    (*cached)->DeleteLocalRef(cached, thread);
    events++;
}

static void stop(void *unused) { (*vm)->DetachCurrentThread(vm); }

void standin_start_toolkit(intptr_t as_daemon) { dispatch_async_f(_dispatch_main_q, (void *) as_daemon, start); }
void standin_send_event(void) { dispatch_async_f(_dispatch_main_q, NULL, handle_event); }
void standin_stop_toolkit(void) { dispatch_async_f(_dispatch_main_q, NULL, stop); }
int standin_events(void) { return events; }

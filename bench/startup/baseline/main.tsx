/** An empty page of stock Ionic React, with the style sheets of Ionic's starters and no router. */
import '@ionic/react/css/core.css';
import '@ionic/react/css/normalize.css';
import '@ionic/react/css/structure.css';
import '@ionic/react/css/typography.css';
import '@ionic/react/css/padding.css';
import '@ionic/react/css/float-elements.css';
import '@ionic/react/css/text-alignment.css';
import '@ionic/react/css/text-transformation.css';
import '@ionic/react/css/flex-utils.css';
import '@ionic/react/css/display.css';
import {
  IonApp,
  IonContent,
  IonHeader,
  IonPage,
  IonTitle,
  IonToolbar,
  setupIonicReact,
} from '@ionic/react';
import { createRoot } from 'react-dom/client';

setupIonicReact();

createRoot(document.getElementById('root') ?? document.body).render(
  <IonApp>
    <IonPage>
      <IonHeader>
        <IonToolbar>
          <IonTitle>Empty</IonTitle>
        </IonToolbar>
      </IonHeader>
      <IonContent />
    </IonPage>
  </IonApp>,
);

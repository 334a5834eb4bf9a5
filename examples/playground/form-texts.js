const KEYS = 'title|name|email|password|repeat|photo|team|add|remove|agree|terms|submit|done'.split('|');

// Model-translated.
const TEXTS = {
  en: 'Create your account|Name|Email|Password|Repeat password|Photo|Team|Add a member|Remove|I accept the terms|Terms|Sign up|Everything is valid',
  ar: 'أنشئ حسابك|الاسم|البريد الإلكتروني|كلمة المرور|تأكيد كلمة المرور|الصورة|الفريق|إضافة عضو|إزالة|أوافق على الشروط|الشروط|إنشاء الحساب|جميع البيانات صحيحة',
  de: 'Konto erstellen|Name|E-Mail|Passwort|Passwort wiederholen|Foto|Team|Mitglied hinzufügen|Entfernen|Ich akzeptiere die Bedingungen|Bedingungen|Registrieren|Alles ist gültig',
  es: 'Crea tu cuenta|Nombre|Correo|Contraseña|Repetir contraseña|Foto|Equipo|Añadir un miembro|Quitar|Acepto las condiciones|Condiciones|Registrarse|Todo es válido',
  fr: 'Créez votre compte|Nom|E-mail|Mot de passe|Confirmation|Photo|Équipe|Ajouter un membre|Retirer|J’accepte les conditions|Conditions|S’inscrire|Tout est valide',
  hi: 'अपना खाता बनाएँ|नाम|ईमेल|पासवर्ड|पासवर्ड की पुष्टि|फ़ोटो|टीम|सदस्य जोड़ें|हटाएँ|मुझे शर्तें स्वीकार हैं|शर्तें|साइन अप करें|सब कुछ मान्य है',
  id: 'Buat akun Anda|Nama|Email|Kata sandi|Ulangi kata sandi|Foto|Tim|Tambah anggota|Hapus|Saya menyetujui ketentuan|Ketentuan|Daftar|Semuanya valid',
  it: 'Crea il tuo account|Nome|Email|Password|Conferma password|Foto|Squadra|Aggiungi un membro|Rimuovi|Accetto le condizioni|Condizioni|Registrati|È tutto valido',
  ja: 'アカウントを作成|名前|メールアドレス|パスワード|パスワード（確認）|写真|チーム|メンバーを追加|削除|利用規約に同意します|利用規約|登録|すべて有効です',
  ko: '계정 만들기|이름|이메일|비밀번호|비밀번호 확인|사진|팀|팀원 추가|삭제|약관에 동의합니다|약관|가입|모두 유효합니다',
  nl: 'Maak je account|Naam|E-mail|Wachtwoord|Herhaal wachtwoord|Foto|Team|Lid toevoegen|Verwijderen|Ik accepteer de voorwaarden|Voorwaarden|Registreren|Alles is geldig',
  pl: 'Utwórz konto|Imię|E-mail|Hasło|Powtórz hasło|Zdjęcie|Zespół|Dodaj osobę|Usuń|Akceptuję regulamin|Regulamin|Zarejestruj się|Wszystko jest poprawne',
  'pt-BR':
    'Crie sua conta|Nome|E-mail|Senha|Repetir senha|Foto|Equipe|Adicionar membro|Remover|Aceito os termos|Termos|Cadastrar|Tudo está válido',
  ru: 'Создайте аккаунт|Имя|Эл. почта|Пароль|Повтор пароля|Фото|Команда|Добавить участника|Удалить|Я принимаю условия|Условия|Зарегистрироваться|Всё верно',
  tr: 'Hesabınızı oluşturun|Ad|E-posta|Parola|Parola tekrarı|Fotoğraf|Ekip|Üye ekle|Kaldır|Koşulları kabul ediyorum|Koşullar|Kaydol|Her şey geçerli',
  uk: 'Створіть обліковий запис|Ім’я|Ел. пошта|Пароль|Повтор пароля|Фото|Команда|Додати учасника|Вилучити|Я приймаю умови|Умови|Зареєструватися|Усе правильно',
  vi: 'Tạo tài khoản|Tên|Email|Mật khẩu|Nhập lại mật khẩu|Ảnh|Nhóm|Thêm thành viên|Xóa|Tôi đồng ý với điều khoản|Điều khoản|Đăng ký|Mọi thứ đều hợp lệ',
  'zh-CN': '创建账号|姓名|邮箱|密码|确认密码|照片|团队|添加成员|移除|我同意条款|条款|注册|全部有效',
  'zh-TW': '建立帳號|姓名|電子郵件|密碼|確認密碼|照片|團隊|新增成員|移除|我同意條款|條款|註冊|全部有效',
};

/** The words of the sign-up form in one language. */
export const textsFor = (code) => Object.fromEntries(TEXTS[code].split('|').map((text, at) => [KEYS[at], text]));
